"""The screens, and beside each the words and helpers that only it needs."""
