"""Route controllers: observations of the roads in, new routes out."""
