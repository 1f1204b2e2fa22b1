"""The color sequences that walkers logged, as rows, columns or lists."""
