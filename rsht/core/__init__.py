"""What every other layer stands on: the complex and its faces, errors, files and text."""
