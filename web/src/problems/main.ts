import { start } from "../shell/shell.ts";
import { Problems } from "./page.ts";

void start((core) => new Problems(core));
