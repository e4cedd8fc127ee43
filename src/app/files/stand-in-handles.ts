/** File handles for a browser without a file system: reading gives what was uploaded, and writing downloads. */

export function standInHandle(name: string, uploaded: File = new File([], name)): FileSystemFileHandle {
  let file = uploaded;
  const createWritable = async (): Promise<object> => {
    const parts: BlobPart[] = [];
    const close = async (): Promise<void> => {
      file = new File(parts, name);
      const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: name });
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    };
    return { write: async (part: BlobPart) => void parts.push(part), close, abort: async () => {} };
  };
  const handle: object = {
    kind: 'file',
    name,
    getFile: async () => file,
    createWritable,
    isSameEntry: async (other: object) => other === handle,
  };
  return handle as FileSystemFileHandle;
}
