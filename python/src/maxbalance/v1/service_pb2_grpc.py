"""The client's stub, under the name that gRPC's generator gives it.

That generator's code refuses any grpcio older than itself, so this reads the methods from the service's descriptor.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import service_pb2


class BalanceServiceStub:
    """Has each method of `maxbalance.v1.BalanceService`, for a `grpc.Channel` or a `grpc.aio.Channel`."""

    def __init__(self, channel: Any) -> None:
        from google.protobuf.descriptor_pb2 import FileDescriptorProto

        (service,) = FileDescriptorProto.FromString(service_pb2.DESCRIPTOR.serialized_pb).service
        for method in service.method:
            sides = ("stream" if streams else "unary" for streams in (method.client_streaming, method.server_streaming))
            call = getattr(channel, "_".join(sides))(
                f"/maxbalance.v1.{service.name}/{method.name}",
                request_serializer=_message(method.input_type).SerializeToString,
                response_deserializer=_message(method.output_type).FromString,
            )
            setattr(self, method.name, call)

    if TYPE_CHECKING:

        def __getattr__(self, method: str) -> Any:
            """Tells a type checker that the methods exist."""


def _message(full_name: str) -> Any:
    return getattr(service_pb2, full_name.rpartition(".")[2])
