// The variables and functions that each line of statements.txt and identities.txt may use. Stan 2.21 can read it.
functions {
  real twice(real x) {
    return 2 * x;
  }
  real piecewise(real x) {
    if (x < -5) reject("too small: ", x);
    if (x < 0) return -x;
    else if (x < 1) return sqrt(x);
    return log(x);
  }
  real countdown(real x, int n);
  real countdown(real x, int n) {
    return n == 0 ? x : sin(countdown(x, n - 1));
  }
  real halved(real x);
  real halved(real x) {
    if (x < 0.1) return x;
    return 1 + halved(x / 2);
  }
  real bell_lpdf(real y, real mu, real sigma) {
    return normal_lpdf(y | mu, sigma);
  }
  real bell_lcdf(real y, real mu, real sigma) {
    return normal_lcdf(y | mu, sigma);
  }
  real bell_lccdf(real y, real mu, real sigma) {
    return normal_lccdf(y | mu, sigma);
  }
  real tally_lpmf(int n, real rate) {
    return n * log(rate) - rate;
  }
  void prior_lp(real x, real scale) {
    x ~ normal(0, scale);
  }
  real[] decay(real time, real[] y, real[] theta, real[] x_r, int[] x_i) {
    return {-theta[1] * y[1] + time, theta[2] * y[1] - x_r[1] * y[2]};
  }
}
transformed data {
  int ns[3] = {2, 0, 5};
  int bits[3] = {1, 0, 1};
  int ks[3] = {3, 1, 2};
  real xs[3] = {0.3, 1.2, 2.5};
  vector[3] y = [0.4, 1.7, 0.9]';
  matrix[3, 3] X = [[1, 0.5, -1], [0.2, -0.3, 2], [1.5, 1, 0.1]];
  matrix[60, 20] tall;
  for (i in 1:60) for (j in 1:20) tall[i, j] = sin(i * j + 0.5 * i);
}
parameters {
  real a;
  real b;
  real<lower=0> s;
  real<lower=0> t;
  real<lower=0, upper=1> p;
  real<upper=a> below;
  real<lower=a, upper=a + s> between;
  real<offset=a, multiplier=s> shifted;
  vector[3] v;
  row_vector[3] r;
  matrix[3, 3] m;
  vector<lower=0>[3] u;
  vector[3] vs[2];
  vector[20] z;
  simplex[3] w;
  ordered[3] o;
  positive_ordered[3] po;
  unit_vector[3] unit;
  cov_matrix[3] S;
  corr_matrix[4] C;
  cholesky_factor_corr[4] L;
  cholesky_factor_cov[3] K;
  cholesky_factor_cov[4, 2] K42;
}
