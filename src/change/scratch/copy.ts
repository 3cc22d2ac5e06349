import {
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { isWithin } from "../../support/paths.js";

/** A file this large is data, not source; it is linked instead of copied. */
const LARGEST_COPY = 50 * 1024 * 1024;
/** Forge reads these in a dependency to find its sources. */
const BUILD_INPUT = /\.(sol|vy|vyi|yul)$|^(foundry\.toml|remappings\.txt)$/;

/** Copies parts of a working tree into a scratch folder, so that nothing done there can reach the original. */
export class TreeCopier {
  private readonly followed = new Set<string>();

  constructor(
    private readonly source: string,
    readonly destination: string,
  ) {}

  /** Copies one file, link or whole folder. */
  copy(path: string): void {
    this.copyEntry(join(this.source, path), this.prepare(path));
  }

  write(path: string, content: Buffer, mode: number): void {
    writeFileSync(this.vacate(path), content, { mode });
  }

  /** Makes `path` a link as if it had been one in the working tree. */
  link(path: string, absoluteTarget: string): void {
    this.placeLink(absoluteTarget, this.vacate(path));
  }

  /** Removes what is at `path` in the copy, and returns the place. Linked parents become real folders first. */
  vacate(path: string): string {
    let folder = this.destination;
    for (const name of path.split("/").slice(0, -1)) {
      folder = join(folder, name);
      const status = lstatSync(folder, { throwIfNoEntry: false });
      if (status?.isDirectory()) continue;
      const target = status?.isSymbolicLink() && existsSync(folder) ? realpathSync(folder) : undefined;
      rmSync(folder, { force: true });
      mkdirSync(folder);
      const names = target !== undefined && statSync(target).isDirectory() ? readdirSync(target) : [];
      for (const child of names) symlinkSync(join(target ?? "", child), join(folder, child));
    }
    const place = join(this.destination, path);
    rmSync(place, { recursive: true, force: true });
    return place;
  }

  private prepare(path: string): string {
    const place = join(this.destination, path);
    mkdirSync(dirname(place), { recursive: true });
    return place;
  }

  private copyEntry(from: string, to: string): void {
    const status = lstatSync(from, { throwIfNoEntry: false });
    if (basename(from) === "node_modules" && leadsToFolder(from)) {
      this.mirrorFolder(realpathSync(from), to, { always: true });
    } else if (status?.isSymbolicLink()) {
      if (existsSync(from)) this.placeLink(realpathSync(from), to);
    } else if (status?.isDirectory()) {
      mkdirSync(to, { recursive: true });
      for (const name of readdirSync(from)) {
        if (name !== ".git") this.copyEntry(join(from, name), join(to, name));
      }
    } else if (status?.isFile()) {
      if (status.size > LARGEST_COPY) symlinkSync(from, to);
      else copyFileSync(from, to, constants.COPYFILE_FICLONE);
    }
  }

  /** A link within the repository stays within the copy, so that each side sees its own workspace packages. */
  private placeLink(target: string, to: string): void {
    if (isWithin(this.source, target)) {
      symlinkSync(relative(dirname(to), join(this.destination, relative(this.source, target))) || ".", to);
    } else if (!statSync(target, { throwIfNoEntry: false })?.isDirectory()) {
      if (BUILD_INPUT.test(target) && existsSync(target)) copyFileSync(target, to);
      else symlinkSync(target, to);
    } else if (isWithin(target, this.source) || this.followed.has(target)) {
      symlinkSync(target, to);
    } else {
      this.followed.add(target);
      if (!this.mirrorFolder(target, to)) symlinkSync(target, to);
    }
  }

  /**
   * For a large dependency folder: copies what the compiler reads and links the rest. Solidity is never
   * reached through a link to the outside, because solc refuses files outside the project.
   * Returns false, having made nothing, when one link to `from` would do.
   */
  private mirrorFolder(from: string, to: string, { always = false } = {}): boolean {
    const linked: string[] = [];
    let made = false;
    const make = (): void => {
      if (!made) mkdirSync(to, { recursive: true });
      made = true;
    };
    if (always) make();
    for (const entry of readdirSync(from, { withFileTypes: true })) {
      if (entry.name === ".git" || entry.name === ".cache") continue;
      const [child, copy] = [join(from, entry.name), join(to, entry.name)];
      if (entry.isDirectory()) {
        if (this.mirrorFolder(child, copy)) made = true;
        else linked.push(entry.name);
      } else if (BUILD_INPUT.test(entry.name) || (entry.isSymbolicLink() && leadsToFolder(child))) {
        make();
        this.copyEntry(child, copy);
      } else {
        linked.push(entry.name);
      }
    }
    if (made) for (const name of linked) symlinkSync(join(from, name), join(to, name));
    return made;
  }
}

function leadsToFolder(link: string): boolean {
  return existsSync(link) && statSync(link).isDirectory();
}
