"""Our own random generator, so that a seed means the same on every machine."""

MASK = 2**64 - 1
GOLDEN = 0x9E3779B97F4A7C15
FIRST_MIXER = 0xBF58476D1CE4E5B9
SECOND_MIXER = 0x94D049BB133111EB


def mix(x: int) -> int:
    x = ((x ^ (x >> 30)) * FIRST_MIXER) & MASK
    x = ((x ^ (x >> 27)) * SECOND_MIXER) & MASK
    return x ^ (x >> 31)


class Generator:
    """SplitMix64 (Steele, Lea and Flood), with one stream for each round of a seed."""

    def __init__(self, seed: int) -> None:
        self.seed = mix(seed & MASK)
        self.start(0)

    def start(self, number: int) -> None:
        self.state = mix((self.seed + number * GOLDEN) & MASK)

    def below(self, bound: int) -> int:
        """Uniform in [0, bound), to within bound / 2^32."""
        if bound == 1:
            return 0
        self.state = (self.state + GOLDEN) & MASK
        return ((mix(self.state) >> 32) * bound) >> 32
