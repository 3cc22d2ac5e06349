export declare function parseToml(bytes: Buffer, name: string): Record<string, unknown>;
