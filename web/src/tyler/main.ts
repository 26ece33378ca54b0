import { start } from "../shell/shell.ts";
import { TylerPage } from "./page.ts";

void start((core) => new TylerPage(core));
