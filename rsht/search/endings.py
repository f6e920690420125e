"""Why a round ended."""

(
    UNFINISHED,  # it is still in play, or the clock or the user stopped it
    MINIMAL,  # at a plainly minimal complex
    STALLED,
    OUT_OF_WORK,
    OUT_OF_PATH,
    OUT_OF_MOVES,
) = range(6)
