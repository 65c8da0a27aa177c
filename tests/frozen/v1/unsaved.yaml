# Unsaved work, format 1, from 0000000000000000
name: Half done
world: {size: [640, 480]}
