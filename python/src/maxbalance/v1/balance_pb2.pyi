from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from typing import ClassVar as _ClassVar, Iterable as _Iterable, Mapping as _Mapping, Optional as _Optional, Union as _Union

ADVICE_CODE_LOOP_BEYOND_BOUND: AdviceCode
ADVICE_CODE_NEGATIVE_CELLS: AdviceCode
ADVICE_CODE_TABLE_OF_SLACKS: AdviceCode
ADVICE_CODE_TRANSIT_TIMES_IGNORED: AdviceCode
ADVICE_CODE_UNSPECIFIED: AdviceCode
ADVICE_CODE_WIDE_SPREAD: AdviceCode
DESCRIPTOR: _descriptor.FileDescriptor
KIND_GRAPH: Kind
KIND_MATRIX: Kind
KIND_UNSPECIFIED: Kind
METHOD_FAST: Method
METHOD_KARP: Method
METHOD_UNSPECIFIED: Method
OBJECTIVE_MAX: Objective
OBJECTIVE_MIN: Objective
OBJECTIVE_UNSPECIFIED: Objective
PHASE_CHECKING: Phase
PHASE_QUEUED: Phase
PHASE_READING: Phase
PHASE_SOLVING: Phase
PHASE_UNSPECIFIED: Phase
PHASE_WRITING: Phase
REDUCIBLE_BOUND: Reducible
REDUCIBLE_REJECT: Reducible
REDUCIBLE_SUPPRESS: Reducible
REDUCIBLE_UNSPECIFIED: Reducible
TASK_BALANCE: Task
TASK_CYCLE_MEAN: Task
TASK_CYCLE_RATIO: Task
TASK_UNSPECIFIED: Task
TASK_VERIFY: Task

class AccountTotals(_message.Message):
    __slots__ = ["column_total", "label", "row_total", "vertex"]
    COLUMN_TOTAL_FIELD_NUMBER: _ClassVar[int]
    LABEL_FIELD_NUMBER: _ClassVar[int]
    ROW_TOTAL_FIELD_NUMBER: _ClassVar[int]
    VERTEX_FIELD_NUMBER: _ClassVar[int]
    column_total: float
    label: str
    row_total: float
    vertex: int
    def __init__(self, vertex: _Optional[int] = ..., label: _Optional[str] = ..., row_total: _Optional[float] = ..., column_total: _Optional[float] = ...) -> None: ...

class Advice(_message.Message):
    __slots__ = ["code", "message", "options"]
    class OptionsEntry(_message.Message):
        __slots__ = ["key", "value"]
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: str
        def __init__(self, key: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
    CODE_FIELD_NUMBER: _ClassVar[int]
    MESSAGE_FIELD_NUMBER: _ClassVar[int]
    OPTIONS_FIELD_NUMBER: _ClassVar[int]
    code: AdviceCode
    message: str
    options: _containers.ScalarMap[str, str]
    def __init__(self, code: _Optional[_Union[AdviceCode, str]] = ..., message: _Optional[str] = ..., options: _Optional[_Mapping[str, str]] = ...) -> None: ...

class CellChange(_message.Message):
    __slots__ = ["after", "before", "column", "column_label", "row", "row_label"]
    AFTER_FIELD_NUMBER: _ClassVar[int]
    BEFORE_FIELD_NUMBER: _ClassVar[int]
    COLUMN_FIELD_NUMBER: _ClassVar[int]
    COLUMN_LABEL_FIELD_NUMBER: _ClassVar[int]
    ROW_FIELD_NUMBER: _ClassVar[int]
    ROW_LABEL_FIELD_NUMBER: _ClassVar[int]
    after: float
    before: float
    column: int
    column_label: str
    row: int
    row_label: str
    def __init__(self, row: _Optional[int] = ..., column: _Optional[int] = ..., row_label: _Optional[str] = ..., column_label: _Optional[str] = ..., before: _Optional[float] = ..., after: _Optional[float] = ...) -> None: ...

class Cut(_message.Message):
    __slots__ = ["heaviest_in", "heaviest_out", "inside"]
    HEAVIEST_IN_FIELD_NUMBER: _ClassVar[int]
    HEAVIEST_OUT_FIELD_NUMBER: _ClassVar[int]
    INSIDE_FIELD_NUMBER: _ClassVar[int]
    heaviest_in: float
    heaviest_out: float
    inside: VertexList
    def __init__(self, inside: _Optional[_Union[VertexList, _Mapping]] = ..., heaviest_out: _Optional[float] = ..., heaviest_in: _Optional[float] = ...) -> None: ...

class CycleMean(_message.Message):
    __slots__ = ["acyclic", "eigenvector", "mean", "potential"]
    ACYCLIC_FIELD_NUMBER: _ClassVar[int]
    EIGENVECTOR_FIELD_NUMBER: _ClassVar[int]
    MEAN_FIELD_NUMBER: _ClassVar[int]
    POTENTIAL_FIELD_NUMBER: _ClassVar[int]
    acyclic: bool
    eigenvector: _containers.RepeatedScalarFieldContainer[float]
    mean: float
    potential: _containers.RepeatedScalarFieldContainer[float]
    def __init__(self, acyclic: bool = ..., mean: _Optional[float] = ..., potential: _Optional[_Iterable[float]] = ..., eigenvector: _Optional[_Iterable[float]] = ...) -> None: ...

class CycleRatio(_message.Message):
    __slots__ = ["acyclic", "potential", "ratio"]
    ACYCLIC_FIELD_NUMBER: _ClassVar[int]
    POTENTIAL_FIELD_NUMBER: _ClassVar[int]
    RATIO_FIELD_NUMBER: _ClassVar[int]
    acyclic: bool
    potential: _containers.RepeatedScalarFieldContainer[float]
    ratio: float
    def __init__(self, acyclic: bool = ..., ratio: _Optional[float] = ..., potential: _Optional[_Iterable[float]] = ...) -> None: ...

class FactorSpreads(_message.Message):
    __slots__ = ["columns", "rows"]
    COLUMNS_FIELD_NUMBER: _ClassVar[int]
    ROWS_FIELD_NUMBER: _ClassVar[int]
    columns: float
    rows: float
    def __init__(self, rows: _Optional[float] = ..., columns: _Optional[float] = ...) -> None: ...

class Iteration(_message.Message):
    __slots__ = ["clusters", "heads", "mean", "residual", "sequence", "tails"]
    CLUSTERS_FIELD_NUMBER: _ClassVar[int]
    HEADS_FIELD_NUMBER: _ClassVar[int]
    MEAN_FIELD_NUMBER: _ClassVar[int]
    RESIDUAL_FIELD_NUMBER: _ClassVar[int]
    SEQUENCE_FIELD_NUMBER: _ClassVar[int]
    TAILS_FIELD_NUMBER: _ClassVar[int]
    clusters: int
    heads: _containers.RepeatedScalarFieldContainer[int]
    mean: float
    residual: float
    sequence: int
    tails: _containers.RepeatedScalarFieldContainer[int]
    def __init__(self, sequence: _Optional[int] = ..., mean: _Optional[float] = ..., residual: _Optional[float] = ..., tails: _Optional[_Iterable[int]] = ..., heads: _Optional[_Iterable[int]] = ..., clusters: _Optional[int] = ...) -> None: ...

class Magnitudes(_message.Message):
    __slots__ = ["frobenius_norm", "largest", "largest_diagonal", "smallest", "smallest_diagonal"]
    FROBENIUS_NORM_FIELD_NUMBER: _ClassVar[int]
    LARGEST_DIAGONAL_FIELD_NUMBER: _ClassVar[int]
    LARGEST_FIELD_NUMBER: _ClassVar[int]
    SMALLEST_DIAGONAL_FIELD_NUMBER: _ClassVar[int]
    SMALLEST_FIELD_NUMBER: _ClassVar[int]
    frobenius_norm: float
    largest: float
    largest_diagonal: float
    smallest: float
    smallest_diagonal: float
    def __init__(self, largest: _Optional[float] = ..., smallest: _Optional[float] = ..., frobenius_norm: _Optional[float] = ..., largest_diagonal: _Optional[float] = ..., smallest_diagonal: _Optional[float] = ...) -> None: ...

class Options(_message.Message):
    __slots__ = ["decimal", "encoding", "epsilon", "fix", "format", "header", "hungarian", "kind", "method", "mild", "norm", "objective", "power_of_two", "range", "ratio", "reducible", "sheet", "signed", "task", "to", "transit", "undirected", "variable", "weight"]
    DECIMAL_FIELD_NUMBER: _ClassVar[int]
    ENCODING_FIELD_NUMBER: _ClassVar[int]
    EPSILON_FIELD_NUMBER: _ClassVar[int]
    FIX_FIELD_NUMBER: _ClassVar[int]
    FORMAT_FIELD_NUMBER: _ClassVar[int]
    FROM_FIELD_NUMBER: _ClassVar[int]
    HEADER_FIELD_NUMBER: _ClassVar[int]
    HUNGARIAN_FIELD_NUMBER: _ClassVar[int]
    KIND_FIELD_NUMBER: _ClassVar[int]
    METHOD_FIELD_NUMBER: _ClassVar[int]
    MILD_FIELD_NUMBER: _ClassVar[int]
    NORM_FIELD_NUMBER: _ClassVar[int]
    OBJECTIVE_FIELD_NUMBER: _ClassVar[int]
    POWER_OF_TWO_FIELD_NUMBER: _ClassVar[int]
    RANGE_FIELD_NUMBER: _ClassVar[int]
    RATIO_FIELD_NUMBER: _ClassVar[int]
    REDUCIBLE_FIELD_NUMBER: _ClassVar[int]
    SHEET_FIELD_NUMBER: _ClassVar[int]
    SIGNED_FIELD_NUMBER: _ClassVar[int]
    TASK_FIELD_NUMBER: _ClassVar[int]
    TO_FIELD_NUMBER: _ClassVar[int]
    TRANSIT_FIELD_NUMBER: _ClassVar[int]
    UNDIRECTED_FIELD_NUMBER: _ClassVar[int]
    VARIABLE_FIELD_NUMBER: _ClassVar[int]
    WEIGHT_FIELD_NUMBER: _ClassVar[int]
    decimal: str
    encoding: str
    epsilon: float
    fix: _containers.RepeatedScalarFieldContainer[str]
    format: str
    header: str
    hungarian: bool
    kind: Kind
    method: Method
    mild: bool
    norm: float
    objective: Objective
    power_of_two: bool
    range: str
    ratio: bool
    reducible: Reducible
    sheet: str
    signed: bool
    task: Task
    to: str
    transit: str
    undirected: bool
    variable: str
    weight: str
    def __init__(self, task: _Optional[_Union[Task, str]] = ..., kind: _Optional[_Union[Kind, str]] = ..., format: _Optional[str] = ..., method: _Optional[_Union[Method, str]] = ..., reducible: _Optional[_Union[Reducible, str]] = ..., epsilon: _Optional[float] = ..., objective: _Optional[_Union[Objective, str]] = ..., norm: _Optional[float] = ..., power_of_two: bool = ..., hungarian: bool = ..., sheet: _Optional[str] = ..., range: _Optional[str] = ..., variable: _Optional[str] = ..., decimal: _Optional[str] = ..., encoding: _Optional[str] = ..., mild: bool = ..., signed: bool = ..., ratio: bool = ..., fix: _Optional[_Iterable[str]] = ..., to: _Optional[str] = ..., weight: _Optional[str] = ..., header: _Optional[str] = ..., undirected: bool = ..., transit: _Optional[str] = ..., **kwargs) -> None: ...

class Summary(_message.Message):
    __slots__ = ["advice", "after", "arcs", "before", "critical_cycle", "cycle_mean", "cycle_ratio", "factor_spreads", "format", "imbalance", "iterations", "kind", "left_out", "max_cycle_mean", "notes", "solve_seconds", "spread", "strong_components", "task", "totals", "verification", "vertices", "warnings"]
    ADVICE_FIELD_NUMBER: _ClassVar[int]
    AFTER_FIELD_NUMBER: _ClassVar[int]
    ARCS_FIELD_NUMBER: _ClassVar[int]
    BEFORE_FIELD_NUMBER: _ClassVar[int]
    CRITICAL_CYCLE_FIELD_NUMBER: _ClassVar[int]
    CYCLE_MEAN_FIELD_NUMBER: _ClassVar[int]
    CYCLE_RATIO_FIELD_NUMBER: _ClassVar[int]
    FACTOR_SPREADS_FIELD_NUMBER: _ClassVar[int]
    FORMAT_FIELD_NUMBER: _ClassVar[int]
    IMBALANCE_FIELD_NUMBER: _ClassVar[int]
    ITERATIONS_FIELD_NUMBER: _ClassVar[int]
    KIND_FIELD_NUMBER: _ClassVar[int]
    LEFT_OUT_FIELD_NUMBER: _ClassVar[int]
    MAX_CYCLE_MEAN_FIELD_NUMBER: _ClassVar[int]
    NOTES_FIELD_NUMBER: _ClassVar[int]
    SOLVE_SECONDS_FIELD_NUMBER: _ClassVar[int]
    SPREAD_FIELD_NUMBER: _ClassVar[int]
    STRONG_COMPONENTS_FIELD_NUMBER: _ClassVar[int]
    TASK_FIELD_NUMBER: _ClassVar[int]
    TOTALS_FIELD_NUMBER: _ClassVar[int]
    VERIFICATION_FIELD_NUMBER: _ClassVar[int]
    VERTICES_FIELD_NUMBER: _ClassVar[int]
    WARNINGS_FIELD_NUMBER: _ClassVar[int]
    advice: _containers.RepeatedCompositeFieldContainer[Advice]
    after: Magnitudes
    arcs: int
    before: Magnitudes
    critical_cycle: VertexList
    cycle_mean: CycleMean
    cycle_ratio: CycleRatio
    factor_spreads: FactorSpreads
    format: str
    imbalance: float
    iterations: int
    kind: Kind
    left_out: _containers.RepeatedScalarFieldContainer[str]
    max_cycle_mean: float
    notes: _containers.RepeatedScalarFieldContainer[str]
    solve_seconds: float
    spread: float
    strong_components: int
    task: Task
    totals: Totals
    verification: Verification
    vertices: int
    warnings: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, vertices: _Optional[int] = ..., arcs: _Optional[int] = ..., strong_components: _Optional[int] = ..., iterations: _Optional[int] = ..., max_cycle_mean: _Optional[float] = ..., imbalance: _Optional[float] = ..., solve_seconds: _Optional[float] = ..., warnings: _Optional[_Iterable[str]] = ..., task: _Optional[_Union[Task, str]] = ..., kind: _Optional[_Union[Kind, str]] = ..., format: _Optional[str] = ..., notes: _Optional[_Iterable[str]] = ..., before: _Optional[_Union[Magnitudes, _Mapping]] = ..., after: _Optional[_Union[Magnitudes, _Mapping]] = ..., spread: _Optional[float] = ..., critical_cycle: _Optional[_Union[VertexList, _Mapping]] = ..., verification: _Optional[_Union[Verification, _Mapping]] = ..., cycle_mean: _Optional[_Union[CycleMean, _Mapping]] = ..., left_out: _Optional[_Iterable[str]] = ..., advice: _Optional[_Iterable[_Union[Advice, _Mapping]]] = ..., totals: _Optional[_Union[Totals, _Mapping]] = ..., factor_spreads: _Optional[_Union[FactorSpreads, _Mapping]] = ..., cycle_ratio: _Optional[_Union[CycleRatio, _Mapping]] = ...) -> None: ...

class Totals(_message.Message):
    __slots__ = ["after", "before", "most_changed"]
    AFTER_FIELD_NUMBER: _ClassVar[int]
    BEFORE_FIELD_NUMBER: _ClassVar[int]
    MOST_CHANGED_FIELD_NUMBER: _ClassVar[int]
    after: AccountTotals
    before: AccountTotals
    most_changed: _containers.RepeatedCompositeFieldContainer[CellChange]
    def __init__(self, before: _Optional[_Union[AccountTotals, _Mapping]] = ..., after: _Optional[_Union[AccountTotals, _Mapping]] = ..., most_changed: _Optional[_Iterable[_Union[CellChange, _Mapping]]] = ...) -> None: ...

class Verification(_message.Message):
    __slots__ = ["arcs_between_components", "balanced", "broken_hard_arc", "tolerance", "worst_cut"]
    ARCS_BETWEEN_COMPONENTS_FIELD_NUMBER: _ClassVar[int]
    BALANCED_FIELD_NUMBER: _ClassVar[int]
    BROKEN_HARD_ARC_FIELD_NUMBER: _ClassVar[int]
    TOLERANCE_FIELD_NUMBER: _ClassVar[int]
    WORST_CUT_FIELD_NUMBER: _ClassVar[int]
    arcs_between_components: int
    balanced: bool
    broken_hard_arc: VertexList
    tolerance: float
    worst_cut: Cut
    def __init__(self, balanced: bool = ..., tolerance: _Optional[float] = ..., arcs_between_components: _Optional[int] = ..., worst_cut: _Optional[_Union[Cut, _Mapping]] = ..., broken_hard_arc: _Optional[_Union[VertexList, _Mapping]] = ...) -> None: ...

class VertexList(_message.Message):
    __slots__ = ["count", "labels", "vertices"]
    COUNT_FIELD_NUMBER: _ClassVar[int]
    LABELS_FIELD_NUMBER: _ClassVar[int]
    VERTICES_FIELD_NUMBER: _ClassVar[int]
    count: int
    labels: _containers.RepeatedScalarFieldContainer[str]
    vertices: _containers.RepeatedScalarFieldContainer[int]
    def __init__(self, count: _Optional[int] = ..., vertices: _Optional[_Iterable[int]] = ..., labels: _Optional[_Iterable[str]] = ...) -> None: ...

class Task(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []

class Kind(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []

class Method(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []

class Reducible(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []

class Objective(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []

class Phase(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []

class AdviceCode(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = []
