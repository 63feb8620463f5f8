# A family's wall calendar for the school year.
title: Our family
almanacs:
  - name: family # to put it online, take the secret name that `publish check` offers
    layout: wall
    first_month: september
    years: 2026
    dates: family.csv
    series: [hebrew-festivals]
    except: [modern, sabbaths]
