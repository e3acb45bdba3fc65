import type { Description } from '@keelkit/commands';
import { CONFLICT_RULES, SETTING_NAMES } from './config.js';
import type { Hotfolder } from './hotfolder.js';

const setting = { name: 'name', choices: SETTING_NAMES, summary: 'A flag of merge' } as const;

/** The compiler checks this against the class. */
export const description: Description<Hotfolder> = {
  summary: 'Merge XML nodes from one file into another, and keep every other byte.',
  options: { verbose: { summary: 'On failure, show every error in the chain, with its stack' } },
  commands: {
    merge: {
      summary: 'Copy nodes from one XML file into another',
      parameters: [
        { name: 'source', summary: 'The file to copy from' },
        { name: 'target', summary: 'The file to change' },
        {
          options: {
            select: { summary: "XPath of the source's nodes to copy" },
            into: { summary: 'XPath of the one element of the target that gets them' },
            key: { summary: 'XPath, from a node, of what identifies it; without it all are added' },
            onConflict: {
              choices: CONFLICT_RULES,
              summary: 'When the target has a key with other content',
            },
            check: {
              summary: "A command that must accept the result first: 'xmllint --noout {file}'",
            },
            lenient: {
              type: 'boolean',
              summary: 'Accept undeclared prefixes, and blank lines before the XML declaration',
            },
          },
        },
      ],
    },
    config: {
      summary: 'Your own defaults for the flags of merge.',
      commands: {
        get: { summary: "Print a flag's default", parameters: [setting] },
        set: {
          summary: "Set a flag's default for this user",
          parameters: [setting, { name: 'value' }],
        },
        unset: { summary: "Go back to the app's default", parameters: [setting] },
        list: { summary: 'Print every default, and the file that gives it' },
      },
    },
  },
};
