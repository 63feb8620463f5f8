# A family's wall calendar for the school year.
title: Our family
almanacs:
  - name: family-z3v8n5rd2h6c
    layout: wall
    first_month: september
    years: 2026
    dates: family.csv
    series: [hebrew-festivals]
    except: [modern, sabbaths]
