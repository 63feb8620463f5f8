# The year 672 AH as a taqwīm, with a daily table for each month.
title: Maragha
almanacs:
  - name: maragha
    calendar: hijri
    years: 672
    week_starts: saturday
    series: [uighur-months, uighur-divisions]
