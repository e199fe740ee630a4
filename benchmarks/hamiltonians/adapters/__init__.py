"""The peer's side of each job. Only the worker imports these, as they need the peers."""
