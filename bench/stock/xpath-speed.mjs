export const streamline = () => {};
