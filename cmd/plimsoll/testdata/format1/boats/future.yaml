format: 2
hull: {file: punt.obj}
