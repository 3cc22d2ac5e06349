import { installDependencies } from "./install-dependencies.js";

installDependencies();
