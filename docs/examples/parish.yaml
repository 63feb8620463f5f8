# An Orthodox parish's book, with the Julian date beside each day.
title: Parish almanac
almanacs:
  - name: parish
    years: 2027
    week_starts: monday
    series: [easter-orthodox]
