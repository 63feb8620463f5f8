# The year's Sabbaths and festivals on one sheet.
title: Shabbat and festival times
place: New York
almanacs:
  - name: fridge
    layout: sheet
    paper: letter
    years: 2027
    series: [hebrew-times, hebrew-festivals]
