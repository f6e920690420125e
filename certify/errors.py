"""The two ways in which a certificate fails to be accepted."""


class Invalid(ValueError):
    """The certificate is malformed, breaks a rule, or is about another complex."""


class LimitExceeded(ValueError):
    """Checking would pass a stated limit. This says nothing about the certificate's validity."""
