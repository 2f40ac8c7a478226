// What `fsm_workbench::editor::respond` takes and gives, and what the page keeps of it.

interface Place {
  x: number;
  y: number;
}

interface Box extends Place {
  width: number;
  height: number;
}

type Places = Record<string, Place>;
type Effort = "quick" | "thorough" | "full";
type Standing = "passed" | "failed" | "unsettled" | "untried";

/** A file, with its bytes in base64. */
interface SentFile {
  name: string;
  bytes: string;
  encoding?: string | null;
}

type Reference = { expression: string } | { file: SentFile };

interface Picked {
  states: string[];
  edges: [string, string][];
  notes: number[];
}

type Change =
  | { do: "addState"; at: Place }
  | { do: "rename"; state: string; name: string }
  | { do: "start"; state: string }
  | { do: "ending"; states: string[]; ending: "none" | "final" | "halt" }
  | { do: "label"; from: string; to: string; text: string }
  | { do: "connect"; from: string; to: string | Place; text: string }
  | ({ do: "delete" } & Picked)
  | { do: "paste"; text: string; at: Place }
  | { do: "move"; states: Places; notes: [number, Place][] }
  | { do: "bend"; from: string; to: string; aside: number; along: number }
  | { do: "turn"; state: string; angle: number }
  | { do: "straighten"; from: string; to: string }
  | { do: "tidy" }
  | { do: "note"; index: number | null; at: Place; text: string }
  | { do: "kind"; kind: string }
  | { do: "stack"; text: string }
  | { do: "acceptBy"; way: string }
  | { do: "tape"; isOneWay: boolean }
  | { do: "test"; word: string; accept: boolean }
  | { do: "tests"; words: string; accept: boolean }
  | { do: "removeTest"; index: number }
  | { do: "invariant"; state: string; expression: string };

/** A centre, with the radii of the outermost ring. */
interface Spot extends Place {
  rx: number;
  ry: number;
}

interface DrawnState extends Spot {
  name: string;
  shown: string;
  isStart: boolean;
  isFinal: boolean;
  isHalt: boolean;
  /** Whether only the computation graph has it. */
  isExtra: boolean;
  caption: string | null;
  line: number | null;
}

/** The shape of an edge and the place of its label. `fsm_render::canvas` defines the numbers. */
interface Route {
  aside: number;
  along: number;
  angle: number;
  at: number;
  side: number;
  width: number;
  height: number;
}

interface DrawnEdge extends Route {
  from: number;
  to: number;
  lines: string[][];
  /** The label as it is typed. */
  text: string;
  isExtra: boolean;
  isDead: boolean;
  isShaped: boolean;
  line: number | null;
}

interface DrawnNote extends Place {
  text: string;
}

interface Drawing {
  states: DrawnState[];
  edges: DrawnEdge[];
  notes: DrawnNote[];
  entry: number;
}

interface Outline {
  names: string[];
  machine: number;
  kind: Run["kind"] | "grammar" | "regex";
  determinism: string | null;
  stack: string;
  acceptBy: string;
  isOneWay: boolean;
  drawing: Drawing;
  places: Places;
  isPlaced: boolean;
  /** What stands in place of the drawing, or why nothing does. */
  picture: { svg: string } | { missing: string } | null;
  facts: [string, string][];
  constructions: { keyword: string; title: string; takesReference: boolean; applies: boolean }[];
}

interface ConstructionStep {
  title: string;
  columns: string[];
  rows: string[][];
  lines: string[];
  leftOut: number;
}

interface Made {
  text: string;
  steps: ConstructionStep[];
  notices: string[];
}

interface Problem {
  message: string;
  hint: string | null;
  line: number | null;
  isWarning: boolean;
}

interface Remark {
  text: string;
  nodes: number[];
  position: number | null;
  expression: { text: string; role: "plain" | "matched" | "expected" | "both" }[];
}

interface Mend {
  title: string;
  isSlip: boolean;
  /** The whole text with the mend made. */
  text: string;
}

interface Why {
  verdict: "accept" | "reject" | "halt" | "undecided";
  summary: string;
  word: string[];
  wordLength: number;
  remarks: Remark[];
  warnings: string[];
  nearest: { sentence: string; word: string | null } | null;
  isRightlyRejected: boolean;
  mends: Mend[];
  run: Run | null;
  isUnsettled: boolean;
}

interface TestResult {
  word: string;
  accept: boolean;
  standing: Standing;
}

interface InvariantResult {
  state: string;
  name: string;
  isPredicate: boolean;
  standing: Standing;
  message: string;
  word: string | null;
  isSampled: boolean;
}

interface Finding {
  relation: "equivalent" | "agree" | "different" | "undecided" | "faulty";
  sentence: string;
  word: string | null;
  shouldAccept: boolean;
  warnings: string[];
}

interface Look {
  text: string;
  made: string[];
  problems: Problem[];
  sketch: Outline | null;
  isFinished: boolean;
  why: Why | null;
  tests: TestResult[];
  invariants: InvariantResult[];
  reference: Finding | null;
  isUnsettled: boolean;
}

interface Opened {
  text: string;
  saved: string;
  names: string[];
  main: string | null;
  format: string;
  hasCrlf: boolean;
  refusal: string | null;
  notices: string[];
  hasConflict: boolean;
}

interface Written {
  text: string;
  notes: string[];
  lacksMachines: boolean;
  isReshaped: boolean;
}

/** What undoing goes back to. */
interface Version {
  text: string;
  machine: number;
  places: Places;
}

/** The file that a text came from, or will be saved as. */
interface Home {
  name: string;
  format: string;
  /** The text that stands for the file as it is. */
  saved: string;
  hasCrlf: boolean;
  /** Why the file must not be overwritten. */
  refusal: string | null;
  /** What tells the file on disk from others, if the page can reach it, and the version that `saved` stands for. */
  key: string | null;
  version: string | null;
  /** What was doubtful about the file, or left out. */
  notices: string[];
  /** A Racket program, for its invariants. */
  program: SentFile | null;
}

/** All that a draft holds. */
interface Work extends Version {
  id: string;
  word: string;
  reference: Reference | null;
  home: Home;
}

/** A file on disk that the page may read again and write. */
interface DiskFile {
  key: string;
  /** `null` if it is still the known version. `file` is `null` if there is no file. */
  read(known: string | null): Promise<{ version: string | null; file: SentFile | null } | null>;
  /** The new version, or `null` if the file is not the expected one. */
  write(text: string, expected: string | null): Promise<string | null>;
}

// Only some browsers have these.
interface Window {
  showOpenFilePicker?: () => Promise<FileSystemFileHandle[]>;
}

interface DataTransferItem {
  getAsFileSystemHandle?: () => Promise<FileSystemHandle | null>;
}
