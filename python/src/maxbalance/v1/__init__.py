"""The API's messages and its gRPC stub. Maven's build of `proto` writes the `_pb2` modules into this folder."""
