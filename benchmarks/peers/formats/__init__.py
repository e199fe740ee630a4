"""Readers that share no code with Sparket, so that agreement checks its readers too."""
