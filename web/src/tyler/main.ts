import { start } from "../shell/shell.ts";
import "./fitting.ts";
import { TylerPage } from "./page.ts";

void start((core) => new TylerPage(core));
