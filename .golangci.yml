version: "2"
run:
  tests: true
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - errorlint
    - gocritic
    - gocyclo
    - gosec
    - modernize
    - nilerr
    - nilnil
    - noctx
    - nolintlint
    - revive
    - thelper
    - unconvert
    - unparam
    - usestdlibvars
  settings:
    gocyclo:
      min-complexity: 22
    gosec:
      excludes:
        - G101 # "passover" is no password
        - G115 # conversions of small calendar numbers
        - G204 # tests and the benchmark run other programs
        - G702 # as G204
        - G301 # published folders and files are for others to read; the umask decides
        - G302
        - G304 # the user names the files
        - G703 # as G304
        - G404 # property tests are seeded on purpose
issues:
  max-same-issues: 0
