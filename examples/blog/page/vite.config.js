export default {
  build: {
    outDir: '../dist/page',
    emptyOutDir: true,
    // The page's content security policy allows no data: URL.
    assetsInlineLimit: 0,
  },
};
