"""Showing results: the offline page about a certificate, and the histogram of rounds."""
