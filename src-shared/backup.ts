export const BACKUP_OCCASIONS = ['daily', 'closing', 'manual', 'migration', 'restore'] as const;
export type BackupOccasion = (typeof BACKUP_OCCASIONS)[number];

export interface Backup {
  /** The name of its file, in the project's backup folder. */
  name: string;
  /** An ISO 8601 instant. */
  madeAt: string;
  occasion: BackupOccasion;
  bytes: number;
}

export interface Backups {
  folder: string;
  /** The newest first. */
  backups: Backup[];
}
