// Finds the circle that an import closes, among files or among folders.
import { posix } from 'node:path';

/** A directed graph. Each edge keeps one import that makes it, to show in a message. */
class Graph {
  edgesByStart = new Map();

  add(start, end, example) {
    if (!this.edgesByStart.has(start)) this.edgesByStart.set(start, new Map());
    this.edgesByStart.get(start).set(end, { start, end, example });
  }

  /** The edges of a shortest way from `start` to `goal`, or `undefined` if there is none. */
  way(start, goal) {
    const ways = new Map([[start, []]]);
    // A map's iterator also visits the entries that are added meanwhile, which makes this a breadth-first search.
    for (const [node, way] of ways) {
      if (node === goal) return way;
      for (const [end, edge] of this.edgesByStart.get(node) ?? []) {
        if (!ways.has(end)) ways.set(end, [...way, edge]);
      }
    }
    return undefined;
  }
}

export class Circles {
  files = new Graph();
  folders = new Graph();

  /** `modules` is what `readModules` gives. */
  constructor(modules) {
    this.modules = modules;
    for (const [file, { imports }] of modules) {
      for (const { target } of imports) {
        if (!target) continue;
        this.files.add(file, target);
        this.folders.add(...this.groupsOf(file, target), `${file} imports ${target}`);
      }
    }
  }

  /**
   * The two groups of files that an import joins, within the deepest folder that holds both of its ends.
   * There each subfolder is a group, and the folder's own files are one more. An index that only re-exports
   * is a group by itself, because it has to reach into the subfolders.
   */
  groupsOf(file, target) {
    const fileFolders = file.split('/').slice(0, -1);
    const targetFolders = target.split('/').slice(0, -1);
    let depth = 0;
    while (depth < fileFolders.length && fileFolders[depth] === targetFolders[depth]) depth++;
    const groupOf = (path, folders) => {
      if (folders.length > depth) return `${folders.slice(0, depth + 1).join('/')}/`;
      return this.modules.get(path)?.isIndex ? path : `${folders.join('/')}/*.ts`;
    };
    return [groupOf(file, fileFolders), groupOf(target, targetFolders)];
  }

  /** Describes the circle that the import of `target` by `file` is part of, or gives `undefined`. */
  describe(file, target) {
    const fileWay = this.files.way(target, file);
    if (fileWay) return `A circle among files: ${[file, target, ...fileWay.map(({ end }) => end)].join(' → ')}.`;

    // An import within one folder joins no two folders, even if one of its ends is the index.
    if (posix.dirname(file) === posix.dirname(target)) return undefined;
    const [ownGroup, targetGroup] = this.groupsOf(file, target);
    const folderWay = this.folders.way(targetGroup, ownGroup);
    if (!folderWay) return undefined;
    const circle = [ownGroup, targetGroup, ...folderWay.map(({ end }) => end)].join(' → ');
    return `A circle among folders: ${circle}. On the way back, ${folderWay.map(({ example }) => example).join(', and ')}.`;
  }
}
