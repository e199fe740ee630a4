"""One module for each peer, imported only in the process that times it."""
