import path from 'node:path';
import * as vscode from 'vscode';
import { Pane } from './pane.ts';

const KEPT = 10;

/** A run that has ended. */
export interface Run {
  readonly model: string;
  /** The parameters and options that were set. */
  readonly given: readonly string[];
  readonly started: Date;
  readonly seconds: number;
  readonly verdict: string;
  readonly report: string | undefined;
}

/** The latest runs, the newest first, and the pane that shows the report of one. */
export class Runs implements vscode.TreeDataProvider<Run> {
  private readonly changes = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changes.event;
  private readonly pane = new Pane('report');
  private runs: readonly Run[] = [];

  add(run: Run): void {
    this.runs = [run, ...this.runs].slice(0, KEPT);
    this.changes.fire(undefined);
    void vscode.commands.executeCommand('setContext', 'aion.hasRuns', true);
    this.showReport(run);
  }

  /** An earlier run's page goes, so that it is not taken for that of a run that has none. */
  showReport({ model, report }: Run): void {
    const title = `Report: ${path.basename(model)}`;
    if (report) {
      this.pane.show(title, report, model);
    } else {
      this.pane.update(title, '<!doctype html><p>This run has no report.</p>', model);
    }
  }

  getChildren(parent?: Run): Run[] {
    return parent ? [] : [...this.runs];
  }

  getTreeItem(run: Run): vscode.TreeItem {
    const facts = [
      path.basename(run.model),
      ...run.given,
      `${run.seconds.toFixed(1)} s`,
      run.started.toLocaleTimeString(),
    ];
    const item = new vscode.TreeItem(run.verdict);
    item.description = facts.join(', ');
    item.tooltip = [run.verdict, ...facts].join('\n');
    item.command = { title: 'Show Report', command: 'aion.showReport', arguments: [run] };
    return item;
  }
}
