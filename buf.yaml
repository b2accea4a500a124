version: v2
modules:
  - path: proto/src/main/protobuf
lint:
  use:
    - STANDARD
    - COMMENTS
breaking:
  use:
    - FILE
