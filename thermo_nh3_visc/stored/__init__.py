"""Fitted surfaces and collision integrals, with their readers. generate/ writes the files."""
