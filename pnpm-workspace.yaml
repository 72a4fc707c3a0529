packages:
  - packages/*
  - apps/*
  - scripts
