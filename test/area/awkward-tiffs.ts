/** GeoTIFFs of 2 × 2 cells, written by GDAL 3.6 and gzipped, that the TIFF library alone misreads. */
export const AWKWARD_TIFFS = {
  'big-endian differences': {
    heights: [200, 600, NaN, 900],
    base64:
      'H4sIAAAAAAACA/P1ZdBiYGDgYBBkZGBgBrIYGZiABCMSmwnKFgASzFA2B5Bgg7KBGhkFGVjAbAbGNkZRJHExJHPE' +
      'YWoYhBllkNTYIqkJRrCb+Rh4GCBuetDSBGazAfGP9vVgMQWgMo32jSCVDHJAdsaSRjAbpOYWEDPoWgIBg4MdAxjA' +
      'aELAUa6lAazeD00C7FYGdhYom4URSjMB3SAGDEBGIM3OIMYBsp9RuY8HrK6+nAfsZ2XNcPdgBQsTBX2F0BBfhar8' +
      'vFQFY0O/GohoDUPFHEYOhu//GU4wTrjxUWsyfwHzAwDX9ouwmQEAAA==',
  },
  'LERC with a mask': {
    heights: [200, 600, NaN, 900],
    base64:
      'H4sIAAAAAAACA/P01GLgYGBgEGRgYGRmYASymICYEYnNBGUrADEzlO3ewcDABmWDsCAjC5juABKiSOJiSOaIQ9WE' +
      'ArEMkppgKJsZiPmaecD0IyBuauFhYAPSv4B4fTsz2H4toMKN7UwMckB2FpDduISJgQXIzkvMY/h0lAVszy0GCGCB' +
      '2gsBdg6oNH7Q0CLnCGH5wdUzgl3JDjYYxGaE0kwsG9vFQPIcG9vZGcQY2DhA4n3KDDwguryeBUxrKoe7BytYmCjo' +
      'K4SG+CpU5eelKhgb+tVARGsYNLbq/1VISGViOMLsk1qUbKQAcr6kxBRJJmgwgYIFFFEJQMzGkOmg0OPAep+hgYHB' +
      'w5mBIdGFUcwFRLEy6ExeZrXoUpIFD98cWQBDCAXG3QEAAA==',
  },
  'a sparse file': {
    heights: [NaN, NaN, 200, 600],
    base64:
      'H4sIAAAAAAACA/P01GLgYGBgEGBgYGRmYASymICYEYnNBGUrADEzlA3CbEhsQUYWsNpzQCyKJC6GxBYHskFqGID2' +
      'ySCJB0PZzEDM18wDpq8BcVMLDwMbkH4HxOvbmcH2ywEVbmxnYpADsuOA7MYlTAwsQHZeYh4DDNQwwlh2Dqg0ftDQ' +
      'IucIYYTB1TOCXcbOALIExGaE0kwsG9vFQPIcG9vZGcQY2DhA4n3KDDwguryeBUxrKoe7BytYmCjoK4SG+CpU5eel' +
      'Khgb+tVARGuA+j2cgWHkAgCHAnx4hAEAAA==',
  },
  'an alpha band': {
    heights: [200, 600, NaN, 900],
    base64:
      'H4sIAAAAAAACA/P01GLgYGBgEGBgYGRmYASymICYEYnNBGSDaAUgZIaKgzAbEluQkQVMlwAJUSS9YkhscagaBSCW' +
      'QdIbhKQmGGoXMxDyNfMASQaGc0Dc1MLDwAaknwHx+nZmsBliQE0b25kY5IDsMJABcGDngErjBw0tco4Qlh9cPSPY' +
      'RewMDCwQNiOUZmLZ2C4GkufY2M7OIMbAxgES71Nm4AHR5fUsYFpTOdw9WMHCREFfITTEV6EqPy9VwdjQrwYiWgPU' +
      '7+HMwFAPxGIuEBoGEsF8AA1v+3KUAQAA',
  },
};
