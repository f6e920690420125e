"""The checker: all that a sceptic must trust. It imports nothing of rsht."""

from certify.chains import homology
from certify.check import verify
from certify.errors import Invalid, LimitExceeded
from certify.homotopy_type import HomotopyType
from certify.limits import Limits
from certify.report import Report

__all__ = ["HomotopyType", "Invalid", "LimitExceeded", "Limits", "Report", "homology", "verify"]
