import { readFile } from 'node:fs/promises';
import path from 'node:path';
import * as vscode from 'vscode';
import { Pane } from './pane.ts';
import type { Server } from './server.ts';

/** The order of a model's accesses, or their cycle, in a pane that follows the model. */
export class Schedule {
  private readonly pane = new Pane('schedule');
  private readonly server: Server;
  private uri = '';

  constructor(server: Server) {
    this.server = server;
  }

  async show(uri: string): Promise<void> {
    this.uri = uri;
    this.pane.show('Schedule', '<!doctype html><p>This appears once the model has no other errors.</p>');
    await this.refresh();
  }

  /** A model is wrong most of the time while it is typed, and then its last schedule stays. */
  async refresh(): Promise<void> {
    const { uri } = this;
    const html = this.pane.isOpen ? await this.server.ask<string>('schedule', { uri }) : undefined;
    if (html && uri === this.uri) {
      const model = vscode.Uri.parse(uri).fsPath;
      this.pane.update(`Schedule of ${path.basename(model)}`, html, model);
    }
  }
}

/** The manual, in a pane. */
export class Manual {
  private readonly pane = new Pane('manual', (address) => this.show(address));
  private readonly server: Server;

  constructor(server: Server) {
    this.server = server;
  }

  /** The address is a page's name, perhaps with a fragment; the default is the welcome page. */
  async show(address?: string): Promise<void> {
    await this.open(await this.server.ask<string>('manual', { name: address }));
  }

  /** Opens the entry of the problem or word at the caret. */
  async explain(editor = vscode.window.activeTextEditor): Promise<void> {
    await this.open(
      await this.server.ask<string>('manual', {
        uri: editor?.document.uri.toString(),
        range: editor?.selection,
      }),
    );
  }

  private async open(found: string | undefined): Promise<void> {
    if (found) {
      const { fsPath, fragment } = vscode.Uri.parse(found);
      const html = await readFile(fsPath, 'utf8');
      this.pane.show(
        'Aion Manual',
        html.replace('<body>', `<body data-target="${fragment.replace(/[^\w-]/g, '')}">`),
      );
    }
  }
}
