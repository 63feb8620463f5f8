# An Orthodox parish's wall calendar, with its feasts and fasts, and the old calendar's date beside each day.
# For the new calendar, take church-orthodox-new. For a Western parish, take church-western.
title: Parish calendar
almanacs:
  - name: parish
    layout: wall
    years: 2027
    series: [church-orthodox-old]
