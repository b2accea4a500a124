from google.protobuf import timestamp_pb2 as _timestamp_pb2
from maxbalance.v1 import balance_pb2 as _balance_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from typing import ClassVar as _ClassVar, Iterable as _Iterable, Mapping as _Mapping, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor
ERROR_CODE_ABORTED: ErrorCode
ERROR_CODE_ALREADY_EXISTS: ErrorCode
ERROR_CODE_CANCELLED: ErrorCode
ERROR_CODE_DATA_LOSS: ErrorCode
ERROR_CODE_DEADLINE_EXCEEDED: ErrorCode
ERROR_CODE_FAILED_PRECONDITION: ErrorCode
ERROR_CODE_INTERNAL: ErrorCode
ERROR_CODE_INVALID_ARGUMENT: ErrorCode
ERROR_CODE_NOT_FOUND: ErrorCode
ERROR_CODE_PERMISSION_DENIED: ErrorCode
ERROR_CODE_RESOURCE_EXHAUSTED: ErrorCode
ERROR_CODE_UNAUTHENTICATED: ErrorCode
ERROR_CODE_UNAVAILABLE: ErrorCode
ERROR_CODE_UNIMPLEMENTED: ErrorCode
ERROR_CODE_UNSPECIFIED: ErrorCode
JOB_STATE_CANCELLED: JobState
JOB_STATE_FAILED: JobState
JOB_STATE_QUEUED: JobState
JOB_STATE_RUNNING: JobState
JOB_STATE_SUCCEEDED: JobState
JOB_STATE_UNSPECIFIED: JobState

class BalanceRequest(_message.Message):
    __slots__ = ["discard", "file", "graph", "matrix", "omit_entries", "options"]
    DISCARD_FIELD_NUMBER: _ClassVar[int]
    FILE_FIELD_NUMBER: _ClassVar[int]
    GRAPH_FIELD_NUMBER: _ClassVar[int]
    MATRIX_FIELD_NUMBER: _ClassVar[int]
    OMIT_ENTRIES_FIELD_NUMBER: _ClassVar[int]
    OPTIONS_FIELD_NUMBER: _ClassVar[int]
    discard: bool
    file: File
    graph: Graph
    matrix: Matrix
    omit_entries: bool
    options: _balance_pb2.Options
    def __init__(self, matrix: _Optional[_Union[Matrix, _Mapping]] = ..., graph: _Optional[_Union[Graph, _Mapping]] = ..., file: _Optional[_Union[File, _Mapping]] = ..., options: _Optional[_Union[_balance_pb2.Options, _Mapping]] = ..., discard: bool = ..., omit_entries: bool = ...) -> None: ...

class BalanceResponse(_message.Message):
    __slots__ = ["arcs_follow", "iterations", "job", "more_arcs", "result"]
    ARCS_FOLLOW_FIELD_NUMBER: _ClassVar[int]
    ITERATIONS_FIELD_NUMBER: _ClassVar[int]
    JOB_FIELD_NUMBER: _ClassVar[int]
    MORE_ARCS_FIELD_NUMBER: _ClassVar[int]
    RESULT_FIELD_NUMBER: _ClassVar[int]
    arcs_follow: bool
    iterations: _containers.RepeatedCompositeFieldContainer[_balance_pb2.Iteration]
    job: Job
    more_arcs: MoreArcs
    result: Result
    def __init__(self, job: _Optional[_Union[Job, _Mapping]] = ..., iterations: _Optional[_Iterable[_Union[_balance_pb2.Iteration, _Mapping]]] = ..., more_arcs: _Optional[_Union[MoreArcs, _Mapping]] = ..., arcs_follow: bool = ..., result: _Optional[_Union[Result, _Mapping]] = ...) -> None: ...

class CancelJobRequest(_message.Message):
    __slots__ = ["job_id"]
    JOB_ID_FIELD_NUMBER: _ClassVar[int]
    job_id: str
    def __init__(self, job_id: _Optional[str] = ...) -> None: ...

class CancelJobResponse(_message.Message):
    __slots__ = ["job"]
    JOB_FIELD_NUMBER: _ClassVar[int]
    job: Job
    def __init__(self, job: _Optional[_Union[Job, _Mapping]] = ...) -> None: ...

class DeleteJobRequest(_message.Message):
    __slots__ = ["job_id"]
    JOB_ID_FIELD_NUMBER: _ClassVar[int]
    job_id: str
    def __init__(self, job_id: _Optional[str] = ...) -> None: ...

class DeleteJobResponse(_message.Message):
    __slots__ = []
    def __init__(self) -> None: ...

class Error(_message.Message):
    __slots__ = ["candidates", "code", "message", "option"]
    CANDIDATES_FIELD_NUMBER: _ClassVar[int]
    CODE_FIELD_NUMBER: _ClassVar[int]
    MESSAGE_FIELD_NUMBER: _ClassVar[int]
    OPTION_FIELD_NUMBER: _ClassVar[int]
    candidates: _containers.RepeatedScalarFieldContainer[str]
    code: ErrorCode
    message: str
    option: str
    def __init__(self, code: _Optional[_Union[ErrorCode, str]] = ..., message: _Optional[str] = ..., option: _Optional[str] = ..., candidates: _Optional[_Iterable[str]] = ...) -> None: ...

class ErrorResponse(_message.Message):
    __slots__ = ["error"]
    ERROR_FIELD_NUMBER: _ClassVar[int]
    error: Error
    def __init__(self, error: _Optional[_Union[Error, _Mapping]] = ...) -> None: ...

class File(_message.Message):
    __slots__ = ["content", "name"]
    CONTENT_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    content: bytes
    name: str
    def __init__(self, name: _Optional[str] = ..., content: _Optional[bytes] = ...) -> None: ...

class FileCell(_message.Message):
    __slots__ = ["column", "role", "row", "text"]
    COLUMN_FIELD_NUMBER: _ClassVar[int]
    ROLE_FIELD_NUMBER: _ClassVar[int]
    ROW_FIELD_NUMBER: _ClassVar[int]
    TEXT_FIELD_NUMBER: _ClassVar[int]
    column: int
    role: str
    row: int
    text: str
    def __init__(self, row: _Optional[int] = ..., column: _Optional[int] = ..., role: _Optional[str] = ..., text: _Optional[str] = ...) -> None: ...

class FilePart(_message.Message):
    __slots__ = ["cells", "first", "place", "role"]
    CELLS_FIELD_NUMBER: _ClassVar[int]
    FIRST_FIELD_NUMBER: _ClassVar[int]
    PLACE_FIELD_NUMBER: _ClassVar[int]
    ROLE_FIELD_NUMBER: _ClassVar[int]
    cells: int
    first: str
    place: str
    role: str
    def __init__(self, role: _Optional[str] = ..., place: _Optional[str] = ..., cells: _Optional[int] = ..., first: _Optional[str] = ...) -> None: ...

class FirstEntry(_message.Message):
    __slots__ = ["head", "imaginary", "tail", "transit_time", "value"]
    HEAD_FIELD_NUMBER: _ClassVar[int]
    IMAGINARY_FIELD_NUMBER: _ClassVar[int]
    TAIL_FIELD_NUMBER: _ClassVar[int]
    TRANSIT_TIME_FIELD_NUMBER: _ClassVar[int]
    VALUE_FIELD_NUMBER: _ClassVar[int]
    head: str
    imaginary: float
    tail: str
    transit_time: float
    value: float
    def __init__(self, tail: _Optional[str] = ..., head: _Optional[str] = ..., value: _Optional[float] = ..., imaginary: _Optional[float] = ..., transit_time: _Optional[float] = ...) -> None: ...

class GetJobRequest(_message.Message):
    __slots__ = ["job_id"]
    JOB_ID_FIELD_NUMBER: _ClassVar[int]
    job_id: str
    def __init__(self, job_id: _Optional[str] = ...) -> None: ...

class GetJobResponse(_message.Message):
    __slots__ = ["job"]
    JOB_FIELD_NUMBER: _ClassVar[int]
    job: Job
    def __init__(self, job: _Optional[_Union[Job, _Mapping]] = ...) -> None: ...

class Graph(_message.Message):
    __slots__ = ["heads", "names", "size", "tails", "transit_times", "weights"]
    HEADS_FIELD_NUMBER: _ClassVar[int]
    NAMES_FIELD_NUMBER: _ClassVar[int]
    SIZE_FIELD_NUMBER: _ClassVar[int]
    TAILS_FIELD_NUMBER: _ClassVar[int]
    TRANSIT_TIMES_FIELD_NUMBER: _ClassVar[int]
    WEIGHTS_FIELD_NUMBER: _ClassVar[int]
    heads: _containers.RepeatedScalarFieldContainer[int]
    names: _containers.RepeatedScalarFieldContainer[str]
    size: int
    tails: _containers.RepeatedScalarFieldContainer[int]
    transit_times: _containers.RepeatedScalarFieldContainer[float]
    weights: _containers.RepeatedScalarFieldContainer[float]
    def __init__(self, size: _Optional[int] = ..., tails: _Optional[_Iterable[int]] = ..., heads: _Optional[_Iterable[int]] = ..., weights: _Optional[_Iterable[float]] = ..., names: _Optional[_Iterable[str]] = ..., transit_times: _Optional[_Iterable[float]] = ...) -> None: ...

class InputFacts(_message.Message):
    __slots__ = ["entries", "extension", "kind", "vertices"]
    ENTRIES_FIELD_NUMBER: _ClassVar[int]
    EXTENSION_FIELD_NUMBER: _ClassVar[int]
    KIND_FIELD_NUMBER: _ClassVar[int]
    VERTICES_FIELD_NUMBER: _ClassVar[int]
    entries: int
    extension: str
    kind: _balance_pb2.Kind
    vertices: int
    def __init__(self, vertices: _Optional[int] = ..., entries: _Optional[int] = ..., kind: _Optional[_Union[_balance_pb2.Kind, str]] = ..., extension: _Optional[str] = ...) -> None: ...

class InspectRequest(_message.Message):
    __slots__ = ["content", "header"]
    CONTENT_FIELD_NUMBER: _ClassVar[int]
    HEADER_FIELD_NUMBER: _ClassVar[int]
    content: bytes
    header: SubmitHeader
    def __init__(self, header: _Optional[_Union[SubmitHeader, _Mapping]] = ..., content: _Optional[bytes] = ...) -> None: ...

class InspectResponse(_message.Message):
    __slots__ = ["inspection"]
    INSPECTION_FIELD_NUMBER: _ClassVar[int]
    inspection: Inspection
    def __init__(self, inspection: _Optional[_Union[Inspection, _Mapping]] = ...) -> None: ...

class Inspection(_message.Message):
    __slots__ = ["entries", "first_cells", "first_entries", "first_names", "format", "kind", "left_out", "notes", "parts", "vertices", "warnings"]
    ENTRIES_FIELD_NUMBER: _ClassVar[int]
    FIRST_CELLS_FIELD_NUMBER: _ClassVar[int]
    FIRST_ENTRIES_FIELD_NUMBER: _ClassVar[int]
    FIRST_NAMES_FIELD_NUMBER: _ClassVar[int]
    FORMAT_FIELD_NUMBER: _ClassVar[int]
    KIND_FIELD_NUMBER: _ClassVar[int]
    LEFT_OUT_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    PARTS_FIELD_NUMBER: _ClassVar[int]
    VERTICES_FIELD_NUMBER: _ClassVar[int]
    WARNINGS_FIELD_NUMBER: _ClassVar[int]
    entries: int
    first_cells: _containers.RepeatedCompositeFieldContainer[FileCell]
    first_entries: _containers.RepeatedCompositeFieldContainer[FirstEntry]
    first_names: _containers.RepeatedScalarFieldContainer[str]
    format: str
    kind: _balance_pb2.Kind
    left_out: _containers.RepeatedScalarFieldContainer[str]
    notes: _containers.RepeatedScalarFieldContainer[str]
    parts: _containers.RepeatedCompositeFieldContainer[FilePart]
    vertices: int
    warnings: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, format: _Optional[str] = ..., kind: _Optional[_Union[_balance_pb2.Kind, str]] = ..., vertices: _Optional[int] = ..., entries: _Optional[int] = ..., notes: _Optional[_Iterable[str]] = ..., warnings: _Optional[_Iterable[str]] = ..., left_out: _Optional[_Iterable[str]] = ..., parts: _Optional[_Iterable[_Union[FilePart, _Mapping]]] = ..., first_cells: _Optional[_Iterable[_Union[FileCell, _Mapping]]] = ..., first_names: _Optional[_Iterable[str]] = ..., first_entries: _Optional[_Iterable[_Union[FirstEntry, _Mapping]]] = ...) -> None: ...

class Job(_message.Message):
    __slots__ = ["attempts", "clusters", "create_time", "end_time", "error", "id", "input", "member", "name", "options", "phase", "progress", "start_time", "state", "summary"]
    ATTEMPTS_FIELD_NUMBER: _ClassVar[int]
    CLUSTERS_FIELD_NUMBER: _ClassVar[int]
    CREATE_TIME_FIELD_NUMBER: _ClassVar[int]
    END_TIME_FIELD_NUMBER: _ClassVar[int]
    ERROR_FIELD_NUMBER: _ClassVar[int]
    ID_FIELD_NUMBER: _ClassVar[int]
    INPUT_FIELD_NUMBER: _ClassVar[int]
    MEMBER_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    OPTIONS_FIELD_NUMBER: _ClassVar[int]
    PHASE_FIELD_NUMBER: _ClassVar[int]
    PROGRESS_FIELD_NUMBER: _ClassVar[int]
    START_TIME_FIELD_NUMBER: _ClassVar[int]
    STATE_FIELD_NUMBER: _ClassVar[int]
    SUMMARY_FIELD_NUMBER: _ClassVar[int]
    attempts: int
    clusters: int
    create_time: _timestamp_pb2.Timestamp
    end_time: _timestamp_pb2.Timestamp
    error: Error
    id: str
    input: InputFacts
    member: str
    name: str
    options: _balance_pb2.Options
    phase: _balance_pb2.Phase
    progress: float
    start_time: _timestamp_pb2.Timestamp
    state: JobState
    summary: _balance_pb2.Summary
    def __init__(self, id: _Optional[str] = ..., state: _Optional[_Union[JobState, str]] = ..., phase: _Optional[_Union[_balance_pb2.Phase, str]] = ..., progress: _Optional[float] = ..., name: _Optional[str] = ..., options: _Optional[_Union[_balance_pb2.Options, _Mapping]] = ..., input: _Optional[_Union[InputFacts, _Mapping]] = ..., clusters: _Optional[int] = ..., summary: _Optional[_Union[_balance_pb2.Summary, _Mapping]] = ..., error: _Optional[_Union[Error, _Mapping]] = ..., create_time: _Optional[_Union[_timestamp_pb2.Timestamp, _Mapping]] = ..., start_time: _Optional[_Union[_timestamp_pb2.Timestamp, _Mapping]] = ..., end_time: _Optional[_Union[_timestamp_pb2.Timestamp, _Mapping]] = ..., member: _Optional[str] = ..., attempts: _Optional[int] = ...) -> None: ...

class ListJobsRequest(_message.Message):
    __slots__ = ["page_size", "page_token", "state"]
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    STATE_FIELD_NUMBER: _ClassVar[int]
    page_size: int
    page_token: str
    state: JobState
    def __init__(self, page_size: _Optional[int] = ..., page_token: _Optional[str] = ..., state: _Optional[_Union[JobState, str]] = ...) -> None: ...

class ListJobsResponse(_message.Message):
    __slots__ = ["jobs", "next_page_token"]
    JOBS_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    jobs: _containers.RepeatedCompositeFieldContainer[Job]
    next_page_token: str
    def __init__(self, jobs: _Optional[_Iterable[_Union[Job, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class ListMembersRequest(_message.Message):
    __slots__ = []
    def __init__(self) -> None: ...

class ListMembersResponse(_message.Message):
    __slots__ = ["clustered", "members"]
    CLUSTERED_FIELD_NUMBER: _ClassVar[int]
    MEMBERS_FIELD_NUMBER: _ClassVar[int]
    clustered: bool
    members: _containers.RepeatedCompositeFieldContainer[Member]
    def __init__(self, members: _Optional[_Iterable[_Union[Member, _Mapping]]] = ..., clustered: bool = ...) -> None: ...

class Matrix(_message.Message):
    __slots__ = ["columns", "imaginary", "names", "rows", "size", "transit_times", "values"]
    COLUMNS_FIELD_NUMBER: _ClassVar[int]
    IMAGINARY_FIELD_NUMBER: _ClassVar[int]
    NAMES_FIELD_NUMBER: _ClassVar[int]
    ROWS_FIELD_NUMBER: _ClassVar[int]
    SIZE_FIELD_NUMBER: _ClassVar[int]
    TRANSIT_TIMES_FIELD_NUMBER: _ClassVar[int]
    VALUES_FIELD_NUMBER: _ClassVar[int]
    columns: _containers.RepeatedScalarFieldContainer[int]
    imaginary: _containers.RepeatedScalarFieldContainer[float]
    names: _containers.RepeatedScalarFieldContainer[str]
    rows: _containers.RepeatedScalarFieldContainer[int]
    size: int
    transit_times: _containers.RepeatedScalarFieldContainer[float]
    values: _containers.RepeatedScalarFieldContainer[float]
    def __init__(self, size: _Optional[int] = ..., rows: _Optional[_Iterable[int]] = ..., columns: _Optional[_Iterable[int]] = ..., values: _Optional[_Iterable[float]] = ..., imaginary: _Optional[_Iterable[float]] = ..., names: _Optional[_Iterable[str]] = ..., transit_times: _Optional[_Iterable[float]] = ...) -> None: ...

class Member(_message.Message):
    __slots__ = ["memory_bytes", "name", "self", "workers"]
    MEMORY_BYTES_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    SELF_FIELD_NUMBER: _ClassVar[int]
    WORKERS_FIELD_NUMBER: _ClassVar[int]
    memory_bytes: int
    name: str
    self: bool
    workers: int
    def __init__(self, name: _Optional[str] = ..., workers: _Optional[int] = ..., memory_bytes: _Optional[int] = ..., self: bool = ...) -> None: ...

class MoreArcs(_message.Message):
    __slots__ = ["heads", "sequence", "tails"]
    HEADS_FIELD_NUMBER: _ClassVar[int]
    SEQUENCE_FIELD_NUMBER: _ClassVar[int]
    TAILS_FIELD_NUMBER: _ClassVar[int]
    heads: _containers.RepeatedScalarFieldContainer[int]
    sequence: int
    tails: _containers.RepeatedScalarFieldContainer[int]
    def __init__(self, sequence: _Optional[int] = ..., tails: _Optional[_Iterable[int]] = ..., heads: _Optional[_Iterable[int]] = ...) -> None: ...

class ReadResultRequest(_message.Message):
    __slots__ = ["file_name", "job_id", "offset", "omit_entries"]
    FILE_NAME_FIELD_NUMBER: _ClassVar[int]
    JOB_ID_FIELD_NUMBER: _ClassVar[int]
    OFFSET_FIELD_NUMBER: _ClassVar[int]
    OMIT_ENTRIES_FIELD_NUMBER: _ClassVar[int]
    file_name: str
    job_id: str
    offset: int
    omit_entries: bool
    def __init__(self, job_id: _Optional[str] = ..., file_name: _Optional[str] = ..., offset: _Optional[int] = ..., omit_entries: bool = ...) -> None: ...

class ReadResultResponse(_message.Message):
    __slots__ = ["content", "result"]
    CONTENT_FIELD_NUMBER: _ClassVar[int]
    RESULT_FIELD_NUMBER: _ClassVar[int]
    content: bytes
    result: Result
    def __init__(self, result: _Optional[_Union[Result, _Mapping]] = ..., content: _Optional[bytes] = ...) -> None: ...

class Result(_message.Message):
    __slots__ = ["column_potential", "columns", "components", "cycle_times", "factors", "imaginary", "matched_rows", "names", "permutation", "potential", "row_potential", "rows", "transit_times", "values"]
    COLUMNS_FIELD_NUMBER: _ClassVar[int]
    COLUMN_POTENTIAL_FIELD_NUMBER: _ClassVar[int]
    COMPONENTS_FIELD_NUMBER: _ClassVar[int]
    CYCLE_TIMES_FIELD_NUMBER: _ClassVar[int]
    FACTORS_FIELD_NUMBER: _ClassVar[int]
    IMAGINARY_FIELD_NUMBER: _ClassVar[int]
    MATCHED_ROWS_FIELD_NUMBER: _ClassVar[int]
    NAMES_FIELD_NUMBER: _ClassVar[int]
    PERMUTATION_FIELD_NUMBER: _ClassVar[int]
    POTENTIAL_FIELD_NUMBER: _ClassVar[int]
    ROWS_FIELD_NUMBER: _ClassVar[int]
    ROW_POTENTIAL_FIELD_NUMBER: _ClassVar[int]
    TRANSIT_TIMES_FIELD_NUMBER: _ClassVar[int]
    VALUES_FIELD_NUMBER: _ClassVar[int]
    column_potential: _containers.RepeatedScalarFieldContainer[float]
    columns: _containers.RepeatedScalarFieldContainer[int]
    components: _containers.RepeatedScalarFieldContainer[int]
    cycle_times: _containers.RepeatedScalarFieldContainer[float]
    factors: _containers.RepeatedScalarFieldContainer[float]
    imaginary: _containers.RepeatedScalarFieldContainer[float]
    matched_rows: _containers.RepeatedScalarFieldContainer[int]
    names: _containers.RepeatedScalarFieldContainer[str]
    permutation: _containers.RepeatedScalarFieldContainer[int]
    potential: _containers.RepeatedScalarFieldContainer[float]
    row_potential: _containers.RepeatedScalarFieldContainer[float]
    rows: _containers.RepeatedScalarFieldContainer[int]
    transit_times: _containers.RepeatedScalarFieldContainer[float]
    values: _containers.RepeatedScalarFieldContainer[float]
    def __init__(self, potential: _Optional[_Iterable[float]] = ..., values: _Optional[_Iterable[float]] = ..., imaginary: _Optional[_Iterable[float]] = ..., rows: _Optional[_Iterable[int]] = ..., columns: _Optional[_Iterable[int]] = ..., components: _Optional[_Iterable[int]] = ..., permutation: _Optional[_Iterable[int]] = ..., names: _Optional[_Iterable[str]] = ..., matched_rows: _Optional[_Iterable[int]] = ..., row_potential: _Optional[_Iterable[float]] = ..., column_potential: _Optional[_Iterable[float]] = ..., transit_times: _Optional[_Iterable[float]] = ..., cycle_times: _Optional[_Iterable[float]] = ..., factors: _Optional[_Iterable[float]] = ...) -> None: ...

class SubmitHeader(_message.Message):
    __slots__ = ["declared_size", "name", "options", "request_id"]
    DECLARED_SIZE_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    OPTIONS_FIELD_NUMBER: _ClassVar[int]
    REQUEST_ID_FIELD_NUMBER: _ClassVar[int]
    declared_size: int
    name: str
    options: _balance_pb2.Options
    request_id: str
    def __init__(self, options: _Optional[_Union[_balance_pb2.Options, _Mapping]] = ..., declared_size: _Optional[int] = ..., request_id: _Optional[str] = ..., name: _Optional[str] = ...) -> None: ...

class SubmitJobRequest(_message.Message):
    __slots__ = ["content", "graph", "header", "matrix"]
    CONTENT_FIELD_NUMBER: _ClassVar[int]
    GRAPH_FIELD_NUMBER: _ClassVar[int]
    HEADER_FIELD_NUMBER: _ClassVar[int]
    MATRIX_FIELD_NUMBER: _ClassVar[int]
    content: bytes
    graph: Graph
    header: SubmitHeader
    matrix: Matrix
    def __init__(self, header: _Optional[_Union[SubmitHeader, _Mapping]] = ..., content: _Optional[bytes] = ..., matrix: _Optional[_Union[Matrix, _Mapping]] = ..., graph: _Optional[_Union[Graph, _Mapping]] = ...) -> None: ...

class SubmitJobResponse(_message.Message):
    __slots__ = ["job"]
    JOB_FIELD_NUMBER: _ClassVar[int]
    job: Job
    def __init__(self, job: _Optional[_Union[Job, _Mapping]] = ...) -> None: ...

class WatchJobRequest(_message.Message):
    __slots__ = ["after_sequence", "job_id", "omit_arcs"]
    AFTER_SEQUENCE_FIELD_NUMBER: _ClassVar[int]
    JOB_ID_FIELD_NUMBER: _ClassVar[int]
    OMIT_ARCS_FIELD_NUMBER: _ClassVar[int]
    after_sequence: int
    job_id: str
    omit_arcs: bool
    def __init__(self, job_id: _Optional[str] = ..., after_sequence: _Optional[int] = ..., omit_arcs: bool = ...) -> None: ...

class WatchJobResponse(_message.Message):
    __slots__ = ["arcs_follow", "iterations", "job", "more_arcs"]
    ARCS_FOLLOW_FIELD_NUMBER: _ClassVar[int]
    ITERATIONS_FIELD_NUMBER: _ClassVar[int]
    JOB_FIELD_NUMBER: _ClassVar[int]
    MORE_ARCS_FIELD_NUMBER: _ClassVar[int]
    arcs_follow: bool
    iterations: _containers.RepeatedCompositeFieldContainer[_balance_pb2.Iteration]
    job: Job
    more_arcs: MoreArcs
    def __init__(self, job: _Optional[_Union[Job, _Mapping]] = ..., iterations: _Optional[_Iterable[_Union[_balance_pb2.Iteration, _Mapping]]] = ..., more_arcs: _Optional[_Union[MoreArcs, _Mapping]] = ..., arcs_follow: bool = ...) -> None: ...

class JobState(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []

class ErrorCode(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []
