"""A circuit that needs every amplitude and a real exchange, with a closed-form answer."""
