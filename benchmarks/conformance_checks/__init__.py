"""Checks that circuits exchanged with other tools keep their meaning."""
