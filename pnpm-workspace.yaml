packages:
  - packages/*
  - examples/*
  - tests/*
  - bench

engineStrict: true
