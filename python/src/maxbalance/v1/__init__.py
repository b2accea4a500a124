"""The messages and the gRPC stub of the API, as python/generate-stubs writes them from the protos."""
