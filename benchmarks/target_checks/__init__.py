"""Measures Sparket against its targets for speed, memory and accuracy."""
