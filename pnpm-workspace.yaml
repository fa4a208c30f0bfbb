packages:
  - packages/*
  - examples/*
  - tests/*
  - bench

engineStrict: true

# The React tests install React 18 under an alias, beside 19.
peerDependencyRules:
  allowedVersions:
    react-dom@18>react: "19"
