"""Fair walks from a seed. A change that alters any of them changes what an ID means."""
