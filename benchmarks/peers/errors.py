"""The two ways in which a comparison goes wrong."""


class RefusalError(Exception):
    """The request or one of its files cannot be used."""


class SimulatorError(Exception):
    """A simulator gave no answer."""
