"""The fault suite: real processes, real files, and the undisturbed run as the truth."""
